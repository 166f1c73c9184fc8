import { Args, Extensions, ID, registerEnumType } from '@nestjs/graphql';
import { isObjectType, type GraphQLSchema } from 'graphql';

/** Registers a GraphQL enum whose values are the domain's own strings. Each must have a description. */
export function enumType<Value extends string>(
  name: string,
  description: string,
  values: Record<Value, string>,
): Record<Value, Value> {
  const entries = Object.entries<string>(values);
  const type = Object.fromEntries(entries.map(([value]) => [value, value]));
  const valuesMap = Object.fromEntries(entries.map(([value, text]) => [value, { description: text }]));
  registerEnumType(type, { name, description, valuesMap });
  return type as Record<Value, Value>;
}

export function IdArg(description: string, name = 'id'): ParameterDecorator {
  return Args(name, { type: () => ID, description });
}

/**
 * Gives a field its value from its parent, where that takes no service. Unlike `@ResolveField` it adds no
 * promise, which counts on a page of rows.
 * @example @Derived((todo: Todo) => todo.completedAt !== null)
 */
export function Derived(derive: (source: never) => unknown): PropertyDecorator {
  return Extensions({ derive });
}

/**
 * Puts `@Derived` into effect. It also takes off the resolver that Nest gives to every plain field, which
 * only reads the property: without one, the compiled executor reads it inline.
 */
export function withLeanFields(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) {
      const { derive } = field.extensions as { derive?: (source: unknown) => unknown };
      if (derive || field.resolve?.name === 'rootFieldResolver') field.resolve = derive;
    }
  }
  return schema;
}

/** Use this as the `resolve` option of a subscription whose events are its values. */
export function eventItself(event: unknown): unknown {
  return event;
}

/** Tells the cost limit what a field costs by itself, or how many items its list is to be taken to have. */
export function Cost(
  estimate: { readonly cost: number } | { readonly items: number },
): MethodDecorator & PropertyDecorator {
  return Extensions(estimate);
}

/**
 * Marks a field whose value is secret, as a token is. A reply that selects it is never compressed, as its
 * length would then tell how much of the secret some other text in it repeats.
 */
export function Secret(): MethodDecorator & PropertyDecorator {
  return Extensions({ secret: true });
}

/** Marks a field that may hold hundreds of kilobytes. An operation that asks for many waits for room. */
export function LongText(): PropertyDecorator {
  return Extensions({ isLongText: true });
}
