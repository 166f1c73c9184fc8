/** The Express tier runs some specs a second time, and sets this. */
export const ON_EXPRESS = Reflect.get(globalThis, 'HTTP_ADAPTER') === 'express';
