import { handOverToNode, installAndBuild } from './setup.js';

installAndBuild();
handOverToNode('test/bench/run.js', process.argv.slice(2));
