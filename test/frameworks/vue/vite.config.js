import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag.startsWith('go-');

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
