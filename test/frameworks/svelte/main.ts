import { mount } from 'svelte';
import OrderFlow from './order-flow.svelte';

mount(OrderFlow, { target: document.getElementById('app')! });
