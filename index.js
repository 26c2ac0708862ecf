// The package's entry point. It loads the TypeScript sources, whose declarations are in types/.
import './bin/typescript.js';

// A static import would be loaded before typescript.js has registered its hook.
const library = await import('./src/index.ts');

export default library.default;
export const { assemble, defineAdapter, extentOf, LIMITS } = library;
