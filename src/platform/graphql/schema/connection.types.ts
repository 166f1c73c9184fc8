import type { Type } from '@nestjs/common';
import { ArgsType, Field, Int, ObjectType } from '@nestjs/graphql';
import { MAX_PAGE_SIZE, type Page, type PageRequest } from '../../paging/paging.js';
import { Derived } from './fields.js';
import { unwrap } from '../errors/unwrap.js';
import { StrataTypes } from './strata-types.js';

@ArgsType()
export class PageArgs implements PageRequest {
  @Field(() => Int, { defaultValue: 50, description: `How many to return, from 1 to ${MAX_PAGE_SIZE}.` })
  first!: number;

  @Field(() => String, { nullable: true, description: 'The `endCursor` of the page before.' })
  after?: string | null;
}

@ObjectType('PageInfo', { description: 'Where a page lies in its list.' })
class PageInfoType {
  @Field({ description: 'Whether more follow this page.' })
  hasNextPage!: boolean;

  @Field({ description: 'Whether this page was asked for with `after`.' })
  hasPreviousPage!: boolean;

  @Field(() => String, { nullable: true, description: 'The first cursor. Null on an empty page.' })
  startCursor!: string | null;

  @Field(() => String, { nullable: true, description: 'Pass it as `after` for the next page.' })
  endCursor!: string | null;
}

function pageInfoOf(page: Page<unknown>): PageInfoType {
  const { nodes, hasNextPage, hasPreviousPage } = page;
  const cursorAt = (index: number): string | null =>
    nodes.length > 0 ? page.cursorOf(nodes.at(index)) : null;
  return { hasNextPage, hasPreviousPage, startCursor: cursorAt(0), endCursor: cursorAt(-1) };
}

function edgesOf(page: Page<unknown>): { cursor: string; node: unknown }[] {
  return page.nodes.map((node) => ({ cursor: page.cursorOf(node), node }));
}

/** Declares `NameConnection` and `NameEdge`. A resolver of that type returns a `Page`. */
export function connectionType(
  name: string,
  node: Type,
  [noun, nouns] = [name.toLowerCase(), `${name.toLowerCase()}s`],
): Type {
  @ObjectType(`${name}Edge`, {
    registerIn: StrataTypes,
    description: `One ${noun} with its place in the list.`,
  })
  class Edge {
    @Field({ description: 'Pass it as `after` to continue from here.' })
    cursor!: string;

    @Field(() => node, { description: `The ${noun}.` })
    node!: unknown;
  }

  @ObjectType(`${name}Connection`, { registerIn: StrataTypes, description: `A page of ${nouns}.` })
  class Connection {
    @Field(() => [node], { description: `The ${nouns} on this page.` })
    nodes!: unknown[];

    @Field(() => [Edge], { description: 'The same, each with its cursor.' })
    @Derived(edgesOf)
    edges!: Edge[];

    @Field(() => PageInfoType, { description: 'How to get the next page.' })
    @Derived(pageInfoOf)
    pageInfo!: PageInfoType;

    @Field(() => Int, {
      description: 'How many there are on all pages. It costs a query, so ask only if you show it.',
    })
    @Derived((page: Page<unknown>) => unwrap(page.count()))
    totalCount!: number;
  }
  return Connection;
}
