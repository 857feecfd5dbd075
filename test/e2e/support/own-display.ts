// Runs before each test file.
import { afterAll } from 'vitest';
import startDisplay from './display';

afterAll(await startDisplay());
