# These annotations are needed only to compile, so their jars are absent when a program is shrunk.
-dontwarn org.jspecify.annotations.**
-dontwarn io.lexenum.annotation.**
