parser grammar OutlineParser;

options { tokenVocab = OutlineLexer; }

@header {
package org.example.outline;
}

outline : item* EOF ;
item    : BULLET WORD+ (INDENT item+ DEDENT)? ;
