import { createPinia } from 'pinia';
import { createApp } from 'vue';
import './styles/theme.css';
import './styles/base.css';
import './styles/pieces.css';
import App from './App.vue';

createApp(App).use(createPinia()).mount('#app');
