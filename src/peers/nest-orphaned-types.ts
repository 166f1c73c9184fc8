import type { GraphQLSchemaFactory } from '@nestjs/graphql';
import { isObjectType, type GraphQLNamedType } from 'graphql';
import { requirePrivatePart } from './private-part.js';

interface Orphans {
  create: (classes: unknown) => GraphQLNamedType[];
}

/**
 * Nest adds to a schema every type that any class in the process refers to: those of features that are left
 * out, and those of a host's other schema, whose names may be ours. It has no option against that. Only the
 * types that implement an interface need adding, as no field has to name them.
 */
export async function withoutOrphans<Value>(
  factory: GraphQLSchemaFactory,
  generate: () => Value | Promise<Value>,
): Promise<Value> {
  const orphans = Reflect.get(factory, 'orphanedTypesFactory') as Orphans | undefined;
  requirePrivatePart(
    typeof orphans?.create === 'function',
    '@nestjs/graphql',
    'GraphQLSchemaFactory.orphanedTypesFactory',
  );
  const { create } = orphans;
  orphans.create = (classes): GraphQLNamedType[] =>
    create.call(orphans, classes).filter((type) => isObjectType(type) && type.getInterfaces().length > 0);
  try {
    return await generate();
  } finally {
    orphans.create = create;
  }
}
