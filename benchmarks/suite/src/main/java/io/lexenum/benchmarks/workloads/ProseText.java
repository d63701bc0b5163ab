package io.lexenum.benchmarks.workloads;

import java.util.List;
import java.util.stream.Stream;

/**
 * Made-up paragraphs in Cyrillic, Greek, Chinese and Japanese script, with some Latin and emoji.
 */
final class ProseText {
  private final Dice dice = new Dice(2);
  private final List<String> cyrillic = dice.words(20_000, "бвгджзклмнпрстхчш", "аеиоуыяю");
  private final List<String> greek = dice.words(20_000, "βγδθκλμνπρστφχ", "αεηιουωάέίό");
  private final List<String> latin = dice.words(2000, "bcdfghlmnprst", "aeioué");
  private final List<String> han = characters(3000, 0x4E00, 0x9FA5);
  private final List<String> kana = characters(80, 0x3041, 0x3093);
  private final List<String> emoji = characters(60, 0x1F600, 0x1F637);

  String paragraph() {
    return switch (dice.below(6)) {
          case 0, 1 -> dice.join(6, " ", () -> spacedSentence(cyrillic));
          case 2 -> dice.join(6, " ", () -> spacedSentence(greek));
          case 3, 4 -> dice.join(10, "", () -> unspacedSentence(0));
          default -> dice.join(10, "", () -> unspacedSentence(60));
        }
        + "\n\n";
  }

  private String spacedSentence(List<String> words) {
    String text =
        dice.join(
            3, dice.oneOf(", ", ", ", ", ", " — "), () -> dice.join(9, " ", () -> word(words)));
    return Character.toUpperCase(text.charAt(0))
        + text.substring(1)
        + dice.oneOf(".", ".", ".", ".", "?", "!", "…")
        + sometimesEmoji();
  }

  private String word(List<String> words) {
    return switch (dice.below(50)) {
      case 0 -> dice.number();
      case 1 -> dice.zipf(latin);
      case 2 -> "«" + dice.zipf(words) + "»";
      default -> dice.zipf(words);
    };
  }

  private String unspacedSentence(int percentKana) {
    return dice.join(4, dice.oneOf("，", "、"), () -> dice.join(18, "", () -> sign(percentKana)))
        + dice.oneOf("。", "。", "。", "？", "！")
        + sometimesEmoji();
  }

  private String sign(int percentKana) {
    return dice.percent(1) ? dice.number() : dice.zipf(dice.percent(percentKana) ? kana : han);
  }

  private String sometimesEmoji() {
    return dice.percent(8) ? dice.join(3, "", () -> dice.zipf(emoji)) : "";
  }

  private List<String> characters(int count, int first, int last) {
    return Stream.generate(() -> Character.toString(first + dice.below(last - first + 1)))
        .limit(count)
        .toList();
  }
}
