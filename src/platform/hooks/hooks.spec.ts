import { Injectable, Module, type Provider, Scope } from '@nestjs/common';
import { DiscoveryService } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import { errAsync, okAsync, type ResultAsync } from 'neverthrow';
import { createHook } from './hook.js';
import { Hooks } from './hooks.js';

const OnGreeting = createHook<(heard: string[]) => ResultAsync<unknown, string>>();

class Greeter {
  @OnGreeting()
  greet(heard: string[]): ResultAsync<unknown, string> {
    return okAsync(heard.push(this.constructor.name));
  }
}

async function heardWith(providers: Provider[]) {
  @Module({ providers })
  class Unexported {}
  const module = await Test.createTestingModule({
    imports: [Unexported],
    providers: [DiscoveryService, Hooks],
  }).compile();
  const heard: string[] = [];
  const result = await module.get(Hooks).call(OnGreeting, heard);
  return result.isOk() ? heard : result.error;
}

it('finds a method in any module, before the application is initialised', async () => {
  expect(await heardWith([Greeter])).toEqual(['Greeter']);
});

it('calls a provider once, under however many tokens it is provided', async () => {
  expect(await heardWith([Greeter, { provide: 'alias', useExisting: Greeter }])).toEqual(['Greeter']);
});

it("calls a subclass's method once, whether or not that repeats the decorator", async () => {
  class Quiet extends Greeter {}
  class Loud extends Greeter {
    @OnGreeting()
    override greet(heard: string[]) {
      return okAsync(heard.push('LOUD'));
    }
  }
  expect(await heardWith([Quiet, Loud])).toEqual(['Quiet', 'LOUD']);
});

it('stops at the first error', async () => {
  class Rude extends Greeter {
    override greet() {
      return errAsync('no');
    }
  }
  expect(await heardWith([Rude, Greeter])).toBe('no');
});

it('refuses at the start a provider that exists only within requests', async () => {
  @Injectable({ scope: Scope.REQUEST })
  class Scoped extends Greeter {}
  const module = await Test.createTestingModule({ providers: [DiscoveryService, Hooks, Scoped] }).compile();
  await expect(module.init()).rejects.toThrow('Scoped has a hook');
});
