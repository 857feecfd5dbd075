import type { Command } from 'commander';
import { compareFields, cubicRecords } from '../../answers/field/identity';
import { InputError } from '../../arithmetic/errors';
import { rangeSource } from '../../survey/source';
import { addCommand, factLines, type Format, print, recordTable, terminalProgress } from '../output';
