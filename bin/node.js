// `node bin/node.js SCRIPT ARGUMENT...` runs a development tool on a Node.js that is new enough.
import { runOnSuitableNode } from './runtime.js';

process.env.ASTRO_TELEMETRY_DISABLED = '1';
runOnSuitableNode(process.argv.slice(2), { onPath: true });
