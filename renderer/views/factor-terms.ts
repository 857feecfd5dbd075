export { glossary as factorTerms } from '../glossary';
