import { rmSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';

rmSync('dist', { recursive: true, force: true });

/** Any warning fails the build. Among them is an import cycle, which the linter's folder rule cannot see. */
function onwarn(warning) {
  throw new Error(warning.message);
}

export default [
  {
    input: ['src/index.ts', 'src/engine.ts'],
    external: [/^lit($|\/)/, 'rbush'],
    output: { dir: 'dist/lib', chunkFileNames: 'shared.js', minifyInternalExports: false },
    plugins: [typescript({ declaration: true, outDir: 'dist/lib' })],
    onwarn,
  },
  {
    input: { 'go-diagram': 'dist/lib/index.js' },
    output: { dir: 'dist', sourcemap: true },
    plugins: [nodeResolve({ browser: true }), terser()],
    treeshake: { moduleSideEffects: true },
    onwarn,
  },
];
