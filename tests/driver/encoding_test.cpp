#include "base/encoding.h"

#include <gtest/gtest.h>

#include <string>
#include <utility>

namespace plnc {
namespace {

using namespace std::string_literals;

class Decoding : public testing::Test {
 protected:
  std::string text_of(std::string bytes) {
    decoded = decode({"a.pl", std::move(bytes)}, *sources, reporter);
    return decoded.file->text;
  }

  /// "code:line:column" of each error since the last call.
  std::string errors() {
    std::string all;
    for (const Diagnostic& error : reporter.take(*sources, {})) {
      all += std::string(error.code) + ':' + std::to_string(error.location.line) + ':' +
             std::to_string(error.location.column);
    }
    return all;
  }

  std::shared_ptr<Sources> sources = std::make_shared<Sources>();
  Reporter reporter;
  DecodedSource decoded{};
};

TEST_F(Decoding, CleanTextIsNotCopied) {
  std::string bytes = std::string(1000, 'a') + "é";
  const void* const address = bytes.data();
  EXPECT_EQ(decode({"a.pl", std::move(bytes)}, *sources, reporter).file->text.data(), address);
}

TEST_F(Decoding, LineEndsMayBeMixed) {
  EXPECT_EQ(text_of("a\r\nb\rc\n\r\r\nd\r"), "a\nb\nc\n\n\nd\n");
  EXPECT_EQ(errors(), "");
}

TEST_F(Decoding, Utf16InEitherOrder) {
  EXPECT_EQ(text_of("\xFF\xFEx\0\xE9\0\x3D\xD8\x00\xDE\r\0\n\0"s), "xé😀\n");
  EXPECT_EQ(text_of("\xFE\xFF\0x\0\xE9\xD8\x3D\xDE\x00\0\r\0\n"s), "xé😀\n");
  EXPECT_EQ(errors(), "");
}

TEST_F(Decoding, WhatCannotBeReadIsRefused) {
  for (const std::string& bytes :
       {"\xFF\xFEx"s, "\xFF\xFE\x3D\xD8"s, "\xFF\xFE\x00\xDE"s, "\xFF\xFE\x3D\xD8x\0"s, "x\0.\0"s,
        "\xFF\xFE\0\0x\0\0\0"s, ":- encoding(koi8).\n\xE9"s,
        ":- encoding(utf8).\n:- encoding(iso_latin_1).\n\xE9"s}) {
    EXPECT_EQ(text_of(bytes), "");
    EXPECT_EQ(errors(), "encoding:1:1");
  }
}

TEST_F(Decoding, StrayBytesAreWindows1252WhereverTheyStand) {
  for (std::size_t padding = 0; padding < 70; ++padding) {
    const std::string blanks(padding, ' ');
    EXPECT_EQ(text_of("\n" + blanks + "\x80 é \xE9\xC3"), "\n" + blanks + "€ é éÃ");
    EXPECT_EQ(errors(), "not-utf8:2:" + std::to_string(padding + 1));
  }
}

TEST_F(Decoding, OverlongFormsAndSurrogatesAreNotUtf8) {
  EXPECT_EQ(text_of("\xC0\xAF"), "À¯");
  EXPECT_EQ(text_of("\xED\xA1\xA1"), "í¡¡");
}

TEST_F(Decoding, ADeclaredEncodingIsReadAndWritten) {
  const std::string bytes = "% \xE9\n:- encoding( 'ISO-8859-1' ).\n\xC3\xA9.\n";
  const std::string text = text_of(bytes);
  EXPECT_EQ(text, "% é\n:- encoding( 'ISO-8859-1' ).\nÃ©.\n");
  EXPECT_EQ(sources->slice(decoded.directive), ":- encoding( 'ISO-8859-1' ).");
  EXPECT_EQ(encode(text, decoded, reporter), bytes);
  EXPECT_EQ(errors(), "");
  encode("€", decoded, reporter);
  EXPECT_EQ(errors(), "encoding:2:1");
}

TEST_F(Decoding, DeclaredUtf16IsWrittenWithItsMark) {
  std::string bytes = "\xFE\xFF";
  for (const char letter : ":- encoding(utf16be)."s) bytes += {'\0', letter};
  bytes += "\xD8\x3D\xDE\x00"s;
  const std::string text = text_of(bytes);
  EXPECT_EQ(encode(text, decoded, reporter), bytes);
}

TEST_F(Decoding, OnlyADirectiveDeclaresAnEncoding) {
  for (const char* text : {"% :- encoding(iso_latin_1).\né", "/*\n:- encoding(iso_latin_1).\n*/é",
                           "p :- encoding(iso_latin_1).\né", "p('a. :- encoding(iso_latin_1).').\né"}) {
    EXPECT_EQ(text_of(text), text);
    EXPECT_EQ(decoded.encoding, Encoding::Utf8) << text;
  }
  text_of("p('/*', 0'\"). % /*\n:- encoding(iso_latin_1).\n");
  EXPECT_EQ(decoded.encoding, Encoding::Latin1);
}

}  // namespace
}  // namespace plnc
