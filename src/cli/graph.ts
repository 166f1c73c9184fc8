import { okAsync } from 'neverthrow';
import { FEATURES } from '../app.module.js';
import { Layer } from '../layer/index.js';
import { CORE_LAYERS } from '../platform/core.module.js';
import { layerOf } from '../platform/modules/module-layer.js';
import { classOf } from '../platform/modules/feature-modules.js';
import type { CommandResult } from './command.js';

export function graph(): CommandResult {
  const providers = [...CORE_LAYERS, ...FEATURES.map((feature) => layerOf(classOf(feature)))];
  console.log(Layer.module('CoreModule', { providers }).toMermaid());
  return okAsync();
}
