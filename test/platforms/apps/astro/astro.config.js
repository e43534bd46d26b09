export default { outDir: 'out', build: { format: 'file' }, prefetch: false };
