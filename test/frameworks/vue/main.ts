import { createApp } from 'vue';
import OrderFlow from './order-flow.vue';

createApp(OrderFlow).mount('#app');
