using Microsoft.Extensions.Logging.Abstractions;

namespace Porch.Widgets.Tests;

public class ScriptTests
{
    private readonly TextEngine _engine = new(NullLogger.Instance);
    private readonly TextStyle _style = new(TestFonts.World, 16);

    [Theory]
    [InlineData("arabic", "مرحبا بالعالم", "الجهد 12.5 فولت (USB) والتيار ٣ أمبير، لا تلمس الأسلاك", "السَّلَامُ عَلَيْكُمْ")]
    [InlineData("hebrew-in-latin", "Say שלום עולם now", "Go חדר 12 קומה 3 ok",
        "The sign (יציאת חירום) means the way out, שָׁלוֹם!")]
    [InlineData("devanagari", "नमस्ते दुनिया", "क्षत्रिय हिन्दी कृपया", "विद्युत धारा की शक्ति तथा ऊर्जा का मापन")]
    [InlineData("thai", "สวัสดีชาวโลก", "น้ำ ที่นี่ ผู้ใหญ่ ปั๊ม", "กรุณา กดปุ่ม เพื่อเริ่มต้น การวัด แรงดันไฟฟ้า")]
    [InlineData("accents", "e\u0301 a\u0308 n\u0303 c\u0327 A\u030A", "Vie\u0323\u0302t q\u0307\u0323 x\u0304\u0301",
        "é ä ñ ç Å Việt")]
    public async Task A_script_matches_its_golden(string name, string first, string second, string third)
    {
        var column = new Column(gap: 8, padding: 8);
        Array.ForEach([first, second, third], text => column.Add(new Label(text) { Font = ThemeFont.Body with { Size = 22 } }));
        using var app = TestApp.Start(column, TestFonts.Options);

        await app.VerifyGlass($"script.{name}");
        Assert.Empty(app.Log);
    }

    [Theory]
    [InlineData("a אב 12 גד b", false, "a דג 12 בא b")]
    [InlineData("a אב 12 b", false, "a 12 בא b")]
    [InlineData("a 12 אב b", false, "a 12 בא b")]
    [InlineData("אב cd 12!", false, "!cd 12 בא")]
    [InlineData("cd אב", true, "בא cd")]
    [InlineData("-5 V!", true, "-5 V!")]
    public void Mixed_text_is_ordered_as_unicode_says(string text, bool isRightToLeft, string leftToRight)
    {
        var request = new TextRequest(text, _style, BaseDirection.IsRightToLeft(text, isRightToLeft), WithCarets: true);
        var map = _engine.Fit(request, Constraints.Unbounded, 1).Carets;

        string seen = "";
        for (var caret = map.Nearest(0, int.MinValue); map.Step(caret, toRight: true) is { } next; caret = next)
        {
            seen += text[next.IsTrailing ? next.Index - 1 : next.Index];
        }

        Assert.Equal(leftToRight, seen);
    }

    [Fact]
    public void The_first_family_in_the_chain_that_has_a_character_draws_it()
    {
        using var stream = File.OpenRead(TestFonts.PathOf("Hebrew-Bold"));
        var heavy = FontFamily.FromStream(stream);
        int WidthIn(FontFamily family, FontWeight weight = default) =>
            _engine.Layout("שלוםשלום", new(family, 40, weight)).Size.Width;

        Assert.NotEqual(WidthIn(heavy), WidthIn(TestFonts.Hebrew));
        Assert.Equal(WidthIn(heavy), WidthIn(Fonts.Inter.WithFallback(heavy, TestFonts.Hebrew)));
        Assert.Equal(WidthIn(TestFonts.Hebrew), WidthIn(Fonts.Inter.WithFallback(TestFonts.Hebrew, heavy)));
        Assert.Equal(WidthIn(heavy), WidthIn(TestFonts.World, FontWeight.Bold));
    }

    [Fact]
    public void An_apps_own_font_draws_its_labels()
    {
        string path = TestFonts.PathOf("Thai-Regular");
        var label = new Label("Go ไป");
        using var app = TestApp.Start(label, TestFonts.Options);
        var throughTheChain = app.Glass;

        var family = Fonts.Inter.WithFallback(FontFamily.FromFile(path));
        app.Theme = Theme.Dark with { Typography = new() { Family = family } };
        app.Settle();
        Assert.Null(app.Glass.DifferenceFrom(throughTheChain));
        Assert.Empty(app.Log);

        label.Font = ThemeFont.Body with { Family = FontFamily.FromFile(path) };
        app.Settle();
        Assert.Contains("U+0047 in Noto Sans Thai", app.Log[0]);
    }

    [Fact]
    public void A_file_that_is_no_font_is_refused()
    {
        var error = Assert.Throws<InvalidDataException>(() => FontFamily.FromStream(new MemoryStream([1, 2, 3])));

        Assert.Contains("not a TrueType or OpenType font", error.Message);
    }

    [Fact]
    public void A_missing_glyph_is_reported_once()
    {
        var label = new Label("中 中 שלום 中");
        using var app = TestApp.Start(new Column { label }, TestFonts.Options);
        label.Text = "again ש中";
        app.Settle();

        Assert.Contains("U+4E2D", Assert.Single(app.Log));
    }

    [Theory]
    [InlineData("a\u200Db\u2060\uFE0F\u034F\U000E0100\u00AD\u2066\u2069", "ab")]
    [InlineData("a\0\u0007\u001Db\u007F", "ab")]
    [InlineData("a\tb", "a b")]
    [InlineData("\u2067a\n\u2069b", "a\nb")]
    [InlineData("a\r\nb\u2028c\rd", "a\nb\nc\nd")]
    public void Invisible_characters_are_neither_drawn_nor_reported(string text, string plain)
    {
        using var app = TestApp.Start(new Label(text) { TextAlignment = Alignment.End });
        using var reference = TestApp.Start(new Label(plain) { TextAlignment = Alignment.End });

        Assert.Null(app.Glass.DifferenceFrom(reference.Glass));
        Assert.Empty(app.Log);
    }

    [Fact]
    public Task Any_text_lays_out_at_any_width_and_its_caret_can_cross_it() => Watchdog.Run(begin =>
    {
        string[] pieces =
        [
            "a", "word", " ", "  ", "\n", "\r\n", "\t", "\0", "\uD83D", "\uDE00", "😀", "\u0301", "שלום", "لا", "مَرحبا", "12",
            "क्षि", "น้ำ",
            "\u200D", "\u202E", "\u202C", "\u2067", "\u2069", "(", ")", "-", "->", "\u00AD", "\u200F", "中", "\u2029",
        ];
        var random = new Random(4);
        for (int i = 0; i < 3000 * Watchdog.Scale; i++)
        {
            string text = string.Concat(random.GetItems(pieces, random.Next(9)));
            int width = random.Next(4) == 0 ? 0 : random.Next(90);
            int lines = random.Next(1, 4), split = random.Next(text.Length + 1);
            var request = new TextRequest(text, _style, BaseDirection.IsRightToLeft(text, i % 2 == 0));
            TextPart[] parts = [new(split, _style, true), new(text.Length - split, _style with { Size = 20 }, false)];
            begin($"{string.Join(' ', text.Select(each => $"{(int)each:X}"))} in {width}x{lines}");
            Assert.InRange(_engine.Fit(request, width, lines).Lines.Length, 1, lines);
            Assert.InRange(_engine.Fit(request with { Parts = parts }, width, lines).Lines.Length, 1, lines);
            AssertCaretCrosses(request, width);
        }
    });

    [Fact]
    public void Text_that_is_too_long_is_cut_with_one_warning_where_it_cannot_be_refused()
    {
        using var app = TestApp.Start(new Scribble(new string('x', TextEngine.MaxLength + 1)));

        Assert.Contains("10001 characters was cut to 10000", Assert.Single(app.Log));
    }

    private void AssertCaretCrosses(TextRequest request, int width)
    {
        var map = _engine.Fit(request with { WithCarets = true }, width, int.MaxValue).Carets;
        var boundaries = Graphemes.Of(request.Text).Select(range => range.End.Value).Append(0).ToHashSet();
        Caret? caret = map.Nearest(0, request.IsRightToLeft ? int.MaxValue : int.MinValue);
        for (int steps = 0; caret is { } at; steps++)
        {
            Assert.InRange(steps, 0, 2 * (request.Text.Length + 1));
            Assert.Contains(at.Index, boundaries);
            caret = map.Step(at, toRight: !request.IsRightToLeft);
        }
    }

    private sealed class Scribble(string text) : Widget
    {
        protected override void Paint(Painter painter) =>
            painter.DrawText(text, ThemeFont.Body.In(Theme), painter.Bounds, Theme.Colors.Text);
    }
}
