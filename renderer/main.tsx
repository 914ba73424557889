import './theme/tokens.css';
import './theme/base.css';
import './ui/ui.css';
import { createRoot } from 'react-dom/client';
import { App } from './app/App';
import { connect } from './app/connect';

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no #root');
connect();
createRoot(root).render(<App />);
