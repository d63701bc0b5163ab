# These annotations are needed only to compile, so their jars are absent when a program is shrunk.
-dontwarn org.jspecify.annotations.**
-dontwarn io.lexenum.annotation.**

# The JDK finds an enum's constants by reflection on values(), to deserialize the one in a
# LexException or to make an EnumMap. This keeps that method of token enums, and of no others.
-if enum ** { @io.lexenum.annotation.** <fields>; }
-keepclassmembers enum <1> { public static **[] values(); }
