import { bootstrapApplication } from '@angular/platform-browser';
import { OrderFlow } from './order-flow';

bootstrapApplication(OrderFlow).catch(console.error);
