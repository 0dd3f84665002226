// Makes this system's installers in dist/. Its arguments go to electron-builder.
import { handOverToNode, installAndBuild, scriptOf } from './setup.js';

installAndBuild();
handOverToNode(scriptOf('electron-builder'), ['--publish', 'never', ...process.argv.slice(2)]);
