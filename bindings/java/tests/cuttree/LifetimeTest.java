package cuttree;

import static cuttree.Samples.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

final class LifetimeTest {
  private static final Options EAGER = Options.defaults().with("progress_interval_ms", 0).withThreads(2);

  private static Graph network() {
    return Graph.generate("ba:300:3");
  }

  @Test
  void useAfterCloseThrows() {
    Graph graph = Samples.triangles();
    CutTree tree = CutTree.build(graph);
    Cactus cactus = Cactus.build(graph);
    CutCursor cuts = cactus.cuts();
    graph.close();
    graph.close();
    cactus.close();
    assertEquals(Weight.of(4), tree.value(0, 1));
    assertTrue(cuts.next());
    assertFails(IllegalStateException.class, "the graph is closed", () -> tree.findFlaw(graph));
    tree.close();
    cuts.close();
    assertFails(IllegalStateException.class, "the graph is closed", graph::vertexCount);
    assertFails(IllegalStateException.class, "the tree is closed", () -> tree.value(0, 1));
    assertFails(IllegalStateException.class, "the cactus is closed", cactus::value);
    assertFails(IllegalStateException.class, "the cursor is closed", cuts::next);
  }

  @Test
  void theLastHolderFreesOnce() {
    List<Long> freed = new ArrayList<>();
    Handle handle = new Handle("thing", address -> address[0] = 42, freed::add);
    Handle.Lease call = handle.lease();
    handle.close();
    handle.close();
    assertThrows(IllegalStateException.class, handle::lease);
    assertEquals(List.of(), freed);
    call.close();
    assertEquals(List.of(42L), freed);
  }

  @Test
  void theCollectorFreesWhatIsForgotten() throws InterruptedException {
    CountDownLatch freed = new CountDownLatch(1);
    new Handle("thing", address -> address[0] = 42, address -> freed.countDown());
    for (int tries = 0; tries < 600 && !freed.await(100, TimeUnit.MILLISECONDS); tries++) System.gc();
    assertEquals(0, freed.getCount());
  }

  @Test
  void aBuildSurvivesTheClosingAndCollectionOfItsGraph() {
    Graph closed = network();
    AtomicInteger reports = new AtomicInteger();
    Options collecting = EAGER.withProgress((done, total) -> {
      if (reports.incrementAndGet() < 4)
        System.gc();
    });
    try (CutTree first = CutTree.build(closed, EAGER.withProgress((done, total) -> closed.close()));
         CutTree second = CutTree.build(network(), collecting); Graph graph = network()) {
      assertThrows(IllegalStateException.class, closed::vertexCount);
      assertEquals(Optional.empty(), first.findFlaw(graph));
      assertArrayEquals(first.units(), second.units());
    }
  }

  @Test
  void closeMayRaceWithQueries() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(3);
    try (Graph graph = network()) {
      Weight expected = graph.cut(0, 1).value();
      for (int round = 0; round < 20; round++) {
        CutTree tree = CutTree.build(graph);
        CountDownLatch running = new CountDownLatch(3);
        List<Future<?>> readers = new ArrayList<>();
        for (int reader = 0; reader < 3; reader++) {
          readers.add(pool.submit(() -> assertThrows(IllegalStateException.class, () -> {
            running.countDown();
            while (true) assertEquals(expected, tree.cut(0, 1).value());
          })));
        }
        running.await();
        tree.close();
        for (Future<?> reader : readers) reader.get();
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void progressComesOnTheCallingThread() {
    Thread caller = Thread.currentThread();
    long[] last = {-1, -2};
    try (Graph graph = network()) {
      CutTree
          .build(graph, EAGER.withProgress((done, total) -> {
            assertSame(caller, Thread.currentThread());
            assertEquals(300, graph.vertexCount());
            last[0] = done;
            last[1] = total;
          }))
          .close();
    }
    assertTrue(last[1] > 0);
    assertEquals(last[1], last[0]);
  }

  @Test
  void aListenersExceptionComesOutAtEveryReport() {
    RuntimeException thrown = new ArithmeticException();
    try (Graph graph = Samples.triangles()) {
      List<Consumer<Options>> calls = List.of(options
          -> CutTree.build(graph, options).close(),
          options -> Cactus.build(graph, options).close(), graph::minCut, options -> graph.cut(0, 5, options));
      for (Consumer<Options> call : calls) {
        Options options = EAGER.withThreads(1);
        AtomicInteger reports = new AtomicInteger();
        call.accept(options.withProgress((done, total) -> reports.incrementAndGet()));
        assertTrue(reports.get() > 0);
        for (int failing = 1; failing <= reports.get(); failing++) {
          AtomicInteger left = new AtomicInteger(failing);
          Options throwing = options.withProgress((done, total) -> {
            if (left.decrementAndGet() == 0)
              throw thrown;
          });
          assertSame(thrown, assertThrows(ArithmeticException.class, () -> call.accept(throwing)));
          assertEquals(0, left.get());
        }
      }
    }
  }

  @Test
  void anInterruptCancels() {
    Thread builder = Thread.currentThread();
    Options interrupted = EAGER.withProgress((done, total) -> {
      if (done > 0)
        CompletableFuture.runAsync(builder::interrupt).join();
    });
    try (Graph graph = network()) {
      assertThrows(CancellationException.class, () -> CutTree.build(graph, interrupted));
      assertThrows(CancellationException.class, () -> Cactus.build(graph));
      assertTrue(Thread.interrupted());
      CutTree.build(graph).close();
    } finally {
      Thread.interrupted();
    }
  }
}
