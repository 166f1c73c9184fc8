export { QuickAddResolver } from './api/quick-add.resolver.js';
export { QuickAddService } from './quick-add.service.js';
