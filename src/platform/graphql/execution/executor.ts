import {
  type ASTNode,
  BREAK,
  type DocumentNode,
  execute,
  type ExecutionResult,
  type GraphQLSchema,
  Kind,
  type OperationDefinitionNode,
  OperationTypeNode,
  visit,
} from 'graphql';
import { type CompiledQuery, compileQuery, isCompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import { canCoerceTwice } from './coercing-twice.js';
import { ConditionInliner } from './condition-inliner.js';
import type { EndpointContext } from '../context.js';
import { CACHED_QUERY_CHARACTERS, sizeOfDocument } from './document-store.js';
import { executionArgs, type Operation } from './operation.js';

export const MAX_COMPILED = 200;

interface Compiled {
  readonly query: CompiledQuery['query'];
  /** Lists the variables inside input objects, where graphql-jit would turn a missing one into null. */
  readonly needs: readonly string[];
}

/**
 * Runs queries and mutations: through graphql-js the first time, and compiled by graphql-jit from then on.
 * Compiling costs milliseconds, which a query that is sent once would never earn back.
 */
export class Executor {
  /** The keys come from Apollo's own cache of documents: the same text gives the same nodes. */
  private readonly plans = new LRUCache<OperationDefinitionNode, Compiled | 'interpret'>({
    max: MAX_COMPILED,
    maxSize: CACHED_QUERY_CHARACTERS,
  });
  private readonly seen = new WeakSet<OperationDefinitionNode>();

  private readonly conditions = new ConditionInliner();

  constructor(private readonly schema: GraphQLSchema) {}

  get compiledCount(): number {
    return [...this.plans.values()].filter((plan) => plan !== 'interpret').length;
  }

  run(given: Operation, context: EndpointContext): ExecutionResult | Promise<ExecutionResult> {
    const operation = this.conditions.inline(given);
    const plan = this.plans.get(operation.definition) ?? this.plan(operation);
    return plan === 'interpret' || plan.needs.some((name) => operation.variables[name] === undefined)
      ? execute(executionArgs(this.schema, given, context))
      : plan.query(undefined, context, operation.variables);
  }

  private plan({ document, definition }: Operation): Compiled | 'interpret' {
    if (!this.seen.delete(definition)) {
      this.seen.add(definition);
      return 'interpret';
    }
    const compiled =
      isCompilable(document, definition) &&
      canCoerceTwice(this.schema, definition) &&
      compileQuery(this.schema, document, definition.name?.value);
    const plan =
      compiled && isCompiledQuery(compiled)
        ? { query: compiled.query, needs: variablesInLiterals(document) }
        : 'interpret';
    this.plans.set(definition, plan, { size: sizeOfDocument(document) });
    return plan;
  }
}

/**
 * Tells whether graphql-jit may run an operation. It mishandles directives, runs a mutation's later fields
 * after one has failed, and trips over names that plain objects have. Introspection is not worth compiling.
 */
function isCompilable(document: DocumentNode, { operation, selectionSet }: OperationDefinitionNode): boolean {
  const [first, ...others] = selectionSet.selections;
  if (operation === OperationTypeNode.MUTATION && (first?.kind !== Kind.FIELD || others.length > 0))
    return false;
  let compilable = true;
  const refuse = (): unknown => {
    compilable = false;
    return BREAK;
  };
  visit(document, {
    Directive: refuse,
    Variable: ({ name }) => (name.value in Object.prototype ? refuse() : undefined),
    Field: ({ name, alias }) =>
      name.value === '__schema' || name.value === '__type' || alias?.value === '__proto__'
        ? refuse()
        : undefined,
  });
  return compilable;
}

function variablesInLiterals(document: DocumentNode): string[] {
  const names: string[] = [];
  visit(document, {
    Variable({ name }, _key, parent) {
      if (Array.isArray(parent) || (parent as ASTNode).kind === Kind.OBJECT_FIELD) names.push(name.value);
    },
  });
  return names;
}
