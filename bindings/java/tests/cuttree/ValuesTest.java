package cuttree;

import static cuttree.Samples.assertFails;
import static cuttree.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.net.JarURLConnection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class ValuesTest {
  @Test
  void weightsAreExact() {
    Weight large = Weight.parse("9007199254740.993");
    assertEquals((1L << 53) + 1, large.units());
    assertEquals(3, large.scale());
    assertEquals("9007199254740.993", large.toString());
    assertEquals(large, Weight.of(large.toBigDecimal()));
    assertEquals(1, Weight.of(0.1).units());
    assertEquals(0.3, Weight.ofUnits(3, 1).toDouble());
    assertEquals(Weight.of(1000), Weight.of(new BigDecimal("1E+3")));
  }

  @Test
  void weightsCompareAsNumbers() {
    assertEquals(Weight.of(2), Weight.ofUnits(200, 2));
    assertEquals(Weight.of(2).hashCode(), Weight.ofUnits(200, 2).hashCode());
    assertNotEquals(Weight.of(2), Weight.ofUnits(2, 1));
    assertTrue(Weight.of(2).compareTo(Weight.ofUnits(199, 2)) > 0);
  }

  @Test
  void badWeightsAreRefused() {
    assertRefused("negative", () -> Weight.of(-1));
    assertRefused("scale", () -> Weight.ofUnits(1, -1));
    assertThrows(IllegalArgumentException.class, () -> Weight.of(Double.NaN));
    assertFails(RuntimeException.class, "abc", () -> Weight.parse("abc"));
  }

  @Test
  void optionsNeverChange() {
    Options options = Options.defaults()
                          .withSeed(1L << 40)
                          .with("unweighted", true)
                          .with("contraction_threshold", 1e-5)
                          .with("threads", 2.0);
    assertEquals(1L << 40, options.getLong("seed"));
    assertEquals("true", options.get("unweighted"));
    assertEquals(1e-5, options.getDouble("contraction_threshold"));
    assertEquals(2, options.getLong("threads"));
    assertEquals("gh", options.withStrategy(Options.Strategy.GOMORY_HU).get("strategy"));
    assertEquals("auto", options.get("strategy"));
    assertEquals(1, Options.defaults().getLong("seed"));
  }

  @Test
  void badOptionsFailAtOnce() {
    assertRefused("threads", () -> Options.defaults().with("thread", 2));
    assertRefused("hybrid", () -> Options.defaults().with("strategy", "fast"));
    assertRefused("NaN", () -> Options.defaults().with("threads", Double.NaN));
  }

  @Test
  void theEnumsHoldEveryChoiceOfTheLibrary() {
    Map<String, OptionInfo> options =
        Library.options().stream().collect(Collectors.toMap(OptionInfo::name, info -> info));
    assertEquals(options.get("strategy").choices(),
        Stream.of(Options.Strategy.values())
            .map(choice -> Options.defaults().withStrategy(choice).get("strategy"))
            .collect(Collectors.toList()));
    assertEquals(options.get("duplicates").choices(),
        Stream.of(Options.Duplicates.values())
            .map(choice -> Options.defaults().withDuplicates(choice).get("duplicates"))
            .collect(Collectors.toList()));
    OptionInfo seed = options.get("seed");
    assertEquals(List.of("integer", "1", "common", List.of()),
        List.of(seed.type(), seed.defaultValue(), seed.group(), seed.choices()));
    assertTrue(seed.help().contains("random"));
  }

  @Test
  void theJarHasTheVersionOfItsLibraryAndHidesTheGeneratedLayer() throws IOException {
    JarURLConnection jar = (JarURLConnection) Library.class.getResource("Library.class").openConnection();
    assertEquals(jar.getMainAttributes().getValue("Implementation-Version"), Library.version());
    assertFalse(Modifier.isPublic(Native.class.getModifiers()) || Modifier.isPublic(NativeJNI.class.getModifiers()));
  }
}
