// Stands in for `strata serve` in the specs that run on Express too: a default Nest application that hosts Strata.
import 'reflect-metadata';
import { NestFactory } from '@nestjs/core';
import { StrataModule } from '../../dist/index.js';

const app = await NestFactory.create(StrataModule.forRoot(), { logger: false });
await app.listen(process.env.PORT, '127.0.0.1');
process.once('SIGTERM', () => app.close());
console.log(`Playground ${await app.getUrl()}/graphql\nAdmin none`);
