import { resolve } from 'node:path';

export default {
  output: 'export',
  agentRules: false,
  devIndicators: false,
  experimental: { agentUpgrade: false, cpus: 1 },
  turbopack: { root: resolve('../..') },
};
