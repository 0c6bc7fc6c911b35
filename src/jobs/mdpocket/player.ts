import { InputError } from '../../core/errors';
import type { Runner } from '../workers/pool';
import type { TaskOutput } from '../workers/protocol';
import type { Frame } from './frames';
import { setUp, type Setup, type TrajectoryOptions } from './setup';

/** Gives any frame of a followed site for the eye. It reads the frame anew, so it holds none in memory. */
export class FramePlayer {
  private setup?: Setup;
  private frames?: AsyncGenerator<Frame>;
  private current?: Frame;

  constructor(
    private readonly runner: Runner,
    private readonly options: TrajectoryOptions,
  ) {}

  /** Wait for one frame before asking for the next. */
  async view(number: number): Promise<TaskOutput<'viewFrame'>> {
    const { frames, settings, baseline } = (this.setup ??= await setUp(this.runner, this.options));
    if (this.current && this.current.number > number) await this.rewind();
    this.frames ??= frames.read();
    while (!this.current || this.current.number < number) {
      const next = await this.frames.next();
      if (next.done) throw new InputError(`frame ${number} is no longer there`, { file: frames.files[0] });
      this.current = next.value;
    }
    return this.runner.run('viewFrame', { frame: this.current, settings, baseline });
  }

  /** Also closes the file that is being read. */
  async rewind(): Promise<void> {
    await this.frames?.return(undefined);
    this.frames = this.current = undefined;
  }
}
