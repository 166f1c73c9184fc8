import { randomUUID } from 'node:crypto';
import { open, unlink, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Writable } from 'node:stream';

/** Output up to this size stays in memory, and so needs no writable folder. */
const IN_MEMORY_CHARACTERS = 2 ** 23;

/** Keeps a command's output until it is complete: in memory, and past a size in a temporary file. */
export class Spool {
  private pieces: string[] = [];
  private characters = 0;
  private file: FileHandle | undefined;

  async add(piece: string): Promise<void> {
    this.pieces.push(piece);
    this.characters += piece.length;
    if (this.characters < IN_MEMORY_CHARACTERS) return;
    this.file ??= await openUnlinkedFile();
    await this.file.appendFile(this.takePieces());
  }

  /** Writes the output at the reader's pace, and stops if the reader has gone. */
  async copyTo(output: Writable): Promise<void> {
    for await (const chunk of this.file?.createReadStream({ start: 0, autoClose: false }) ?? []) {
      if (!(await write(output, chunk as Buffer))) return;
    }
    await write(output, this.takePieces());
  }

  async close(): Promise<void> {
    await this.file?.close();
  }

  private takePieces(): string {
    const text = this.pieces.join('');
    [this.pieces, this.characters] = [[], 0];
    return text;
  }
}

/** Opens a temporary file and unlinks it, so that it disappears however the process ends. */
async function openUnlinkedFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `strata-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  await unlink(path);
  return file;
}

function write(output: Writable, chunk: string | Buffer): Promise<boolean> {
  return new Promise((resolve) => output.write(chunk, (error) => resolve(!error)));
}
