import './styles/base.css';
import './styles/layout.css';
import './styles/todos.css';
import './styles/play.css';
import { createRoot } from 'react-dom/client';
import { App } from './app.js';
import { install } from './offline/install.js';
import { ignoreDoubleClicks } from './ui/double-clicks.js';

install();
ignoreDoubleClicks();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
