package crest.studies.internal.plan;

import crest.problem.InvalidInputException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Future;
import java.util.function.IntFunction;

/** Runs numbered tasks on several threads, and hands their results over in order. */
public record InOrder(int threads) {
  private static final int MOST_THREADS = 1024;

  /** Enough to keep every thread busy behind a slow task, while few results wait in memory. */
  private static final int TASKS_AHEAD_PER_THREAD = 64;

  /** Takes each result, on the calling thread. */
  public interface Sink<T> {
    void accept(T result) throws IOException;
  }

  public InOrder {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InvalidInputException("threads", threads, "from 1 to " + MOST_THREADS);
    }
  }

  public <T> void run(int count, IntFunction<T> task, Sink<T> sink) throws IOException {
    Pool.lend(
        threads,
        pool -> {
          Queue<Future<T>> waiting = new ArrayDeque<>();
          int next = 0;
          while (next < count || !waiting.isEmpty()) {
            while (next < count && waiting.size() < threads * TASKS_AHEAD_PER_THREAD) {
              int index = next++;
              waiting.add(pool.submit(() -> task.apply(index)));
            }
            sink.accept(waiting.remove().get());
          }
        });
  }
}
