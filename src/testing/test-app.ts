import type { INestApplication } from '@nestjs/common';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { TestingModuleBuilder } from '@nestjs/testing';
import type { Token } from '../layer/index.js';
import { RegistrationService } from '../features/users/registration.service.js';
import { GraphqlClient, TEST_PASSWORD, type SignedInClient } from './graphql-client.js';
import { createTestingModule } from './testing-module.js';

/** Serves a testing module on a free port of loopback. Close it afterwards. */
export class TestApp<App extends INestApplication = NestFastifyApplication> implements AsyncDisposable {
  readonly anonymous: GraphqlClient;
  private signUps = 0;

  private constructor(
    readonly nest: App,
    readonly url: string,
  ) {
    this.anonymous = new GraphqlClient(url);
  }

  static async start(builder: TestingModuleBuilder = createTestingModule()): Promise<TestApp> {
    return TestApp.listen(
      (await builder.compile()).createNestApplication<NestFastifyApplication>(new FastifyAdapter()),
    );
  }

  /** Serves an application that the test has made itself: on Express, or with pipes of its own. */
  static async listen<App extends INestApplication>(nest: App, path = '/graphql'): Promise<TestApp<App>> {
    await nest.listen(0, '127.0.0.1');
    return new TestApp(nest, (await nest.getUrl()) + path);
  }

  get<Service>(key: Token<Service>): Service {
    return this.nest.get(key);
  }

  /** Signs up a new member, and gives a client for them. */
  signUp(alias = `member${++this.signUps}`): Promise<SignedInClient> {
    return this.anonymous.signUp(alias);
  }

  /** Gives a client for the user `admin`, who is created at the first call. */
  async admin(): Promise<SignedInClient> {
    const made = await this.get(RegistrationService).ensureAdmin(TEST_PASSWORD);
    if (made.isErr()) throw new Error(made.error.message);
    return this.anonymous.signIn('admin');
  }

  close(): Promise<void> {
    return this.nest.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
