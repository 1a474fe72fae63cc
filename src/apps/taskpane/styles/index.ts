import './base.css';
import './controls.css';
import './feedback.css';
import './fields.css';
import './shell.css';
