// One worker and its queue. Handlers are synchronous, so the only way to stop one is to end its worker.
import type { Progress } from '../arithmetic/progress';
import { CancelledError, EngineError } from './client';
import { type Call, fromFailure, type Reply } from './protocol';

/** A worker thread or a Web Worker. Its owner sets the two callbacks. */
export interface EngineWorker {
  post(call: Call): void;
  terminate(): void;
  onReply?: (reply: Reply) => void;
  onDeath?: (cause: string) => void;
}

export interface Job {
  call: Call;
  resolve(answer: unknown): void;
  reject(error: unknown): void;
  onProgress?: Progress;
}

interface Running {
  job: Job;
  startedAt: number;
  /** Set once nobody waits for the answer. */
  deadline?: ReturnType<typeof setTimeout>;
}

// Ending a worker loses its cached fields. So an abandoned request may run, in all, as long as the
// slowest request before it took, within these limits; one that is older is stopped at once.
const LEAST_PATIENCE_MS = 200;
const MOST_PATIENCE_MS = 1500;

export class Lane {
  private worker: EngineWorker | null = null;
  private queue: Job[] = [];
  private running: Running | null = null;
  private patience = LEAST_PATIENCE_MS;

  constructor(
    private readonly takeWorker: () => EngineWorker,
    private readonly onIdle: () => void,
  ) {}

  add(job: Job): void {
    this.queue.push(job);
    this.advance();
  }

  abandon(job: Job): void {
    job.reject(new CancelledError());
    this.queue = this.queue.filter((queued) => queued !== job);
    const { running } = this;
    if (running?.job !== job) return;
    // Whoever abandons a field has moved on to another, which should not wait for it.
    const patience = job.call.name === 'field' ? LEAST_PATIENCE_MS : this.patience;
    const left = patience - (Date.now() - running.startedAt);
    running.deadline = setTimeout(() => this.replaceWorker(), Math.max(0, left));
  }

  close(): void {
    for (const job of this.queue.splice(0)) job.reject(new CancelledError());
    this.running?.job.reject(new CancelledError());
    this.dropWorker();
  }

  private advance(): void {
    if (this.running) return;
    const job = this.queue.shift();
    if (!job) return this.onIdle();
    this.running = { job, startedAt: Date.now() };
    try {
      (this.worker ??= this.adopt(this.takeWorker())).post(job.call);
    } catch (error) {
      job.reject(error);
      this.running = null;
      this.advance();
    }
  }

  private adopt(worker: EngineWorker): EngineWorker {
    worker.onReply = (reply) => this.receive(reply);
    worker.onDeath = (cause) => {
      this.running?.job.reject(new EngineError(`The engine stopped (${cause}) and was restarted.`));
      this.replaceWorker();
    };
    return worker;
  }

  private receive(reply: Reply): void {
    const { running } = this;
    if (running?.job.call.id !== reply.id) return;
    if (reply.type === 'progress') {
      if (!running.deadline) running.job.onProgress?.(reply.stage, reply.fraction);
      return;
    }
    clearTimeout(running.deadline);
    this.patience = Math.min(MOST_PATIENCE_MS, Math.max(this.patience, Date.now() - running.startedAt));
    this.running = null;
    if (reply.type === 'answer') running.job.resolve(reply.answer);
    else running.job.reject(fromFailure(reply.failure));
    this.advance();
  }

  private dropWorker(): void {
    clearTimeout(this.running?.deadline);
    if (this.worker) {
      this.worker.onReply = this.worker.onDeath = undefined;
      this.worker.terminate();
    }
    [this.worker, this.running, this.patience] = [null, null, LEAST_PATIENCE_MS];
  }

  private replaceWorker(): void {
    this.dropWorker();
    this.advance();
  }
}
