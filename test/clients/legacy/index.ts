// Only files in this folder resolve to these packages. The specs beside it keep the project's graphql and ws.
export { SubscriptionClient } from 'subscriptions-transport-ws';
