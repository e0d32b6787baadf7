import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { OrderFlow } from './order-flow';

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <OrderFlow />
  </StrictMode>,
);
