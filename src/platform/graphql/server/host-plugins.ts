import type { ApolloServerPlugin, GraphQLRequestListener } from '@apollo/server';
import type { EndpointContext } from '../context.js';
import type { ErrorFormatter } from '../errors/error-formatter.js';

type Plugin = ApolloServerPlugin<EndpointContext>;

/** Notes when a plugin has execution hooks, which Apollo calls only if it executes the operation itself. */
function detectExecutionHooks(plugin: Plugin): Plugin {
  const requestDidStart: Plugin['requestDidStart'] = async (request) => {
    const listener = await plugin.requestDidStart?.(request);
    if (listener && (listener.executionDidStart ?? listener.didEncounterErrors))
      request.contextValue.operationState.hasExecutionHooks = true;
    return listener;
  };
  // A proxy lets the plugin's other hooks keep their `this`.
  return new Proxy(plugin, {
    get(target, name): unknown {
      const member: unknown = name === 'requestDidStart' ? requestDidStart : Reflect.get(target, name);
      return typeof member === 'function' ? member.bind(target) : member;
    },
  });
}

/** Gives a reply that Apollo has executed the same masking and limit as one of our own. */
function maskingPlugin(errors: ErrorFormatter): Plugin {
  const listener: GraphQLRequestListener<EndpointContext> = {
    async willSendResponse({ response: { body }, errors: raised, contextValue: context }) {
      context.allowance?.end();
      if (
        !context.operationState.hasExecutionHooks ||
        body.kind !== 'single' ||
        !('data' in body.singleResult)
      )
        return;
      const { data, extensions } = body.singleResult;
      body.singleResult = { ...errors.bounded({ data, errors: raised }, context), extensions };
    },
  };
  return { requestDidStart: () => Promise.resolve(listener) };
}

/** Wraps a host's plugins. If there are none, it adds nothing that a request would pay for. */
export function hostPlugins(plugins: readonly ApolloServerPlugin[], errors: ErrorFormatter): Plugin[] {
  return plugins.length === 0 ? [] : [maskingPlugin(errors), ...plugins.map(detectExecutionHooks)];
}
