/* SPDX-License-Identifier: MIT */
/* TTF, OTF, BDF and PCF, through FreeType. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_BDF_H
#include FT_BITMAP_H
#include FT_TRUETYPE_TAGS_H

#include "allocate.h"
#include "face.h"
#include "refusal.h"
#include "text.h"

typedef struct {
    face_t face;
    FT_Library library;
    FT_Face font;
    char encoding[64]; /* iconv's name for how the glyphs are numbered; empty for Unicode */
    bool seven_bit;    /* they are numbered without the top bit of each byte */
} freetype_face_t;

/* Older bitmap fonts are numbered in a national character set, which they name. */
static void choose_encoding(freetype_face_t *self) {
    static const struct {
        const char *registry, *encoding;
        bool seven_bit;
    } known[] = {
        {"GB2312", "GB2312", true}, {"JISX0208", "EUC-JP", true}, {"KSC5601", "EUC-KR", true},
        {"GBK", "GBK", false},      {"BIG5", "BIG5", false},      {"JISX0201", "SJIS", false},
    };
    const char *variant, *registry;
    if (FT_Select_Charmap(self->font, FT_ENCODING_UNICODE) == 0 || !self->font->num_charmaps)
        return;
    FT_Set_Charmap(self->font, self->font->charmaps[0]);
    if (FT_Get_BDF_Charset_ID(self->font, &variant, &registry) != 0 || !variant || !registry)
        return;

    snprintf(self->encoding, sizeof self->encoding, "%s-%s", registry, variant); /* as KOI8-R */
    for (size_t i = 0; i < sizeof known / sizeof *known; i++) {
        if (strncasecmp(registry, known[i].registry, strlen(known[i].registry)) == 0) {
            snprintf(self->encoding, sizeof self->encoding, "%s", known[i].encoding);
            self->seven_bit = known[i].seven_bit && strcmp(variant, "1") != 0;
        }
    }
    if (!text_encoding_exists(self->encoding))
        self->encoding[0] = '\0';
}

static FT_UInt glyph_index(const freetype_face_t *self, uint32_t code_point) {
    if (!self->encoding[0])
        return FT_Get_Char_Index(self->font, code_point);
    buffer_t bytes = {0};
    FT_ULong code = 0;
    text_encode(code_point, self->encoding, &bytes);
    for (size_t i = 0; i < bytes.size; i++)
        code = code << 8 | (bytes.data[i] & (self->seven_bit ? 0x7F : 0xFF));
    free(bytes.data);
    return code ? FT_Get_Char_Index(self->font, code) : 0;
}

static bool has(face_t *face, uint32_t code_point) {
    return glyph_index((freetype_face_t *)face, code_point) != 0;
}

static bool draw(face_t *face, uint32_t code_point, drawing_t *drawing) {
    freetype_face_t *self = (freetype_face_t *)face;
    FT_GlyphSlot glyph = self->font->glyph;
    FT_Bitmap levels; /* a byte a dot, whatever depth the font stores */
    FT_Bitmap_Init(&levels);
    if (FT_Load_Glyph(self->font, glyph_index(self, code_point),
                      FT_LOAD_RENDER | FT_LOAD_TARGET_MONO) != 0 ||
        FT_Bitmap_Convert(self->library, &glyph->bitmap, &levels, 1) != 0)
        return refuse("the glyph for U+%04X is damaged; get a new copy of the font", code_point);

    *drawing = (drawing_t){bitmap_create(levels.width, levels.rows), glyph->bitmap_left,
                           glyph->bitmap_top, (glyph->advance.x + 32) / 64};
    for (unsigned y = 0; y < levels.rows; y++)
        for (unsigned x = 0; x < levels.width; x++)
            if (2 * levels.buffer[(size_t)y * levels.pitch + x] >= levels.num_grays)
                bitmap_set(&drawing->dots, x, y);
    FT_Bitmap_Done(self->library, &levels);
    return true;
}

static void close_face(face_t *face) {
    FT_Done_FreeType(((freetype_face_t *)face)->library);
    free(face);
}

static bool set_outline_size(freetype_face_t *self, unsigned size) {
    if (!size)
        return refuse("an outline font has no size of its own; add one, as in --size 16");
    if (FT_Set_Pixel_Sizes(self->font, 0, size) != 0)
        return refuse("the font cannot be drawn at size %u; try another size", size);
    int above = abs(self->font->ascender), below = abs(self->font->descender);
    self->face.scalable = true;
    self->face.height = size;
    self->face.ascent = above ? (size * above + (above + below) / 2) / (above + below) : size;
    return true;
}

static bool set_bitmap_size(freetype_face_t *self, unsigned size) {
    int strike = 0;
    for (int i = 0; i < self->font->num_fixed_sizes; i++)
        if (self->font->available_sizes[i].y_ppem == 64 * (FT_Pos)size)
            strike = i;
    if (FT_Select_Size(self->font, strike) != 0)
        return refuse("the font has no glyphs that can be drawn; use another");
    const FT_Size_Metrics *metrics = &self->font->size->metrics;
    self->face.ascent = labs(metrics->ascender) / 64;
    self->face.height = self->face.ascent + labs(metrics->descender) / 64;
    self->face.nominal_size = metrics->y_ppem;
    return true;
}

/* A big-endian word, or 0 beyond the end. */
static uint32_t word_at(const buffer_t *file, uint64_t at) {
    uint32_t word = 0;
    for (unsigned i = 0; at + 4 <= file->size && i < 4; i++)
        word = word << 8 | file->data[at + i];
    return word;
}

/* FreeType passes over a TTF's tables that the file ends before, and may then draw only blanks. */
static bool is_cut_short(const buffer_t *file, unsigned index) {
    enum {
        HEADER_SIZE = 12,
        ENTRY_SIZE = 16,
        PADDING = 3 /* which some fonts count in their last table, yet leave out */
    };
    uint64_t header = buffer_starts_with(file, "ttcf") ? word_at(file, HEADER_SIZE + 4 * index) : 0;
    uint32_t kind = word_at(file, header);
    if (kind != 0x10000 && kind != TTAG_true && kind != TTAG_OTTO)
        return false;
    uint64_t entry = header + HEADER_SIZE;
    for (unsigned count = word_at(file, header + 4) >> 16; count > 0;
         count--, entry += ENTRY_SIZE) {
        uint64_t offset = word_at(file, entry + 8), length = word_at(file, entry + 12);
        if (offset + length > file->size + PADDING)
            return true;
    }
    return false;
}

static bool load(freetype_face_t *self, const buffer_t *file, unsigned index) {
    if (is_cut_short(file, index))
        return refuse("the font is cut short; get a new copy");
    FT_Error error = FT_Init_FreeType(&self->library);
    if (!error)
        error = FT_New_Memory_Face(self->library, file->data, file->size, 0, &self->font);
    if (!error && index >= self->font->num_faces)
        return refuse("there is no face %u; the last is --face %ld", index,
                      self->font->num_faces - 1);
    if (!error && index)
        error = FT_New_Memory_Face(self->library, file->data, file->size, index, &self->font);
    return !error ||
           refuse(
               "not a font, or a damaged one; use a whole TTF, OTF, BDF, PCF or Unifont hex file");
}

face_t *face_open_freetype(const buffer_t *file, unsigned index, unsigned size) {
    freetype_face_t *self = allocate(sizeof *self);
    self->face = (face_t){.has = has, .draw = draw, .close = close_face};
    if (!load(self, file, index) ||
        !(FT_IS_SCALABLE(self->font) ? set_outline_size : set_bitmap_size)(self, size)) {
        close_face(&self->face);
        return NULL;
    }
    choose_encoding(self);
    return &self->face;
}
