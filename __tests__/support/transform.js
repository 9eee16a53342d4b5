import { transformSync } from 'esbuild'

// Strips the types for Jest. With the TypeScript compiler in its memory, a worker is slow to start git from.
export default {
  process: (source, sourcefile) =>
    transformSync(source, {
      loader: 'ts',
      format: 'esm',
      target: 'esnext',
      sourcefile,
      sourcemap: 'external',
    }),
}
