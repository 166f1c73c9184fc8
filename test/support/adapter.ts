/** jest.config.js runs some specs twice, and sets this the second time. */
export const ON_EXPRESS = Reflect.get(globalThis, 'HTTP_ADAPTER') === 'express';
