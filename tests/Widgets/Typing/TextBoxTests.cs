using Porch.Input;

namespace Porch.Widgets.Tests;

public sealed class TextBoxTests : IDisposable
{
    private readonly TextBox _box = new("Name");
    private readonly Button _next = new("Next");
    private readonly List<string> _submitted = [];
    private readonly TestApp _app;

    public TextBoxTests()
    {
        _box.Submitted += _submitted.Add;
        _app = TestApp.Start(new Column(gap: 8, padding: 8) { _box, _next }, TestFonts.Options);
        _app.Press(Key.Tab);
    }

    public void Dispose() => _app.Dispose();

    [Theory]
    [InlineData("e\u0323\u0302")]
    [InlineData("👨‍👩‍👧")]
    [InlineData("🇳🇴")]
    [InlineData("น้ำ")]
    public void Arrows_and_erasing_take_whole_graphemes(string grapheme)
    {
        _box.Text = $"a{grapheme}b{grapheme}";

        _app.Press(Key.Backspace);
        _app.Press(Key.Left);
        _app.Press(Key.Left);
        Assert.Equal(1, _box.CaretIndex);
        _box.CaretIndex = 2;
        _app.Press(Key.Delete);

        Assert.Equal("ab", _box.Text);
    }

    [Fact]
    public void The_limit_counts_graphemes()
    {
        _box.MaxLength = 2;

        _app.Type("😀e\u0301x");

        Assert.Equal("😀e\u0301", _box.Text);
    }

    [Fact]
    public void A_tap_puts_the_caret_at_the_nearest_boundary()
    {
        _box.Text = "WWW אבג WWW";
        foreach (int index in new[] { 0, 2, 5, 6, 9 })
        {
            _box.CaretIndex = index;
            _app.Settle();
            var at = _box.CaretBounds().Center + _box.ScreenBounds.Position;
            _box.CaretIndex = 11;

            _app.Tap(at);

            Assert.Equal(index, _box.CaretIndex);
        }
    }

    [Theory]
    [InlineData("ab אבג 12 דה cd")]
    [InlineData("لا سلام abc عالم")]
    public void The_right_arrow_always_moves_the_caret_right(string text)
    {
        _box.Text = text;
        _app.Tap(_box.ScreenBounds.Position + new Point(3, 20));
        List<int> places = [_box.CaretBounds().X];
        foreach (var _ in text)
        {
            _app.Press(Key.Right);
            places.Add(_box.CaretBounds().X);
        }

        Assert.Equal(places.Distinct().Order(), places);
    }

    [Theory]
    [InlineData("a long line of text ", 1)]
    [InlineData("שורה ארוכה מאוד ", 1)]
    [InlineData("a long line of text\n", 3)]
    [InlineData("        ", 1)]
    [InlineData("        ", 2)]
    public void It_scrolls_to_the_caret(string piece, int lines)
    {
        (_box.Lines, _box.Text) = (lines, string.Concat(Enumerable.Repeat(piece, 9)));
        foreach (int index in new[] { _box.Text.Length, 0, 60 })
        {
            _box.CaretIndex = index;
            _app.Settle();

            Assert.True(new Rect(_box.Bounds.Size).Deflate(4).Contains(_box.CaretBounds()), $"{_box.CaretBounds()} at {index}");
        }
    }

    [Fact]
    public void A_drag_scrolls_to_text_that_is_out_of_sight()
    {
        _box.Text = "0123456789 0123456789 0123456789";
        _app.Settle();

        _app.Drag(new Point(30, 28), new Point(220, 28));
        _app.Tap(new Point(14, 28));

        Assert.Equal(0, _box.CaretIndex);
    }

    [Fact]
    public void With_several_lines_enter_breaks_the_line_and_arrows_leave_only_at_the_edge()
    {
        _box.Lines = 3;
        _app.Type("one");
        _app.Press(Key.Enter);
        _app.Press(Key.Enter);
        _app.Type("two");

        _app.Press(Key.Up);
        _app.Type("-");
        _app.Press(Key.Up);
        _app.Press(Key.End);
        _app.Type("!");
        _app.Press(Key.Down);
        _app.Press(Key.Down);
        Assert.Equal(("one!\n-\ntwo", FocusState.None), (_box.Text, _next.FocusState));

        _app.Press(Key.Down);
        Assert.Equal(FocusState.Visible, _next.FocusState);
        Assert.Empty(_submitted);
    }

    [Fact]
    public void A_barcode_is_submitted_whole_even_while_the_keyboard_is_up()
    {
        _box.Submitted += _ => _box.Text = "";
        _app.Press(Key.Enter);

        _app.Type("01\u001D4006");
        _app.Press(Key.Enter);
        _app.Type("777\n");

        Assert.Equal(["01\u001D4006", "777"], _submitted);
        Assert.Null(_box.RaisedKeyboard);
    }

    [Fact]
    public void Invalid_text_is_not_submitted_and_the_message_goes_when_it_is_put_right()
    {
        _box.Validator = text => text.Length < 2 ? "Too short" : null;
        _app.Type("a");
        Assert.Null(_box.Error);

        _app.Press(Key.Enter);
        Assert.Equal("Too short", _box.Error);
        Assert.Empty(_submitted);

        _app.Type("b");
        Assert.Null(_box.Error);

        _app.Press(Key.Backspace);
        _app.Press(Key.Tab);
        Assert.Equal("Too short", _box.Error);
    }

    [Fact]
    public void A_password_shows_nowhere()
    {
        _box.IsPassword = true;
        _app.Type("s中e\u0301t");
        var glass = _app.Glass;
        _app.Press(Key.Left);
        _app.Press(Key.Backspace);

        Assert.Equal(("s中t", "Name", "TextBox \"Name\""), (_box.Text, _box.ShownText, _box.ToString()));
        Assert.DoesNotContain(
            "zz", Assert.Throws<ArgumentOutOfRangeException>(() => _box.Text = new string('z', 10_001)).Message);
        Assert.Empty(_app.Log);

        _box.Text = "WWWW";
        _app.Settle();
        Assert.Null(_app.Glass.DifferenceFrom(glass));
    }

    [Fact]
    public void The_caret_blinks_and_then_rests_showing()
    {
        var showing = _app.Glass;
        _app.Advance(TimeSpan.FromMilliseconds(700));
        Assert.NotNull(_app.Glass.DifferenceFrom(showing));

        _app.Advance(TimeSpan.FromSeconds(10));
        long updates = _app.Updates;
        _app.Advance(TimeSpan.FromSeconds(2));

        Assert.Equal(updates, _app.Updates);
        Assert.Null(_app.Glass.DifferenceFrom(showing));
    }

    [Fact]
    public void No_edit_at_any_size_upsets_it()
    {
        var random = new Random(11);
        string[] typed = ["a", " ", "\u0301", "\uD83D", "\uDE00", "ש", "ل", "ا", "1", "\t", "\r\n", "\u200D", "\u202E", ""];
        Key[] keys = [Key.Left, Key.Right, Key.Up, Key.Down, Key.Home, Key.End, Key.Backspace, Key.Delete, Key.Enter];
        for (int i = 0; i < 1500; i++)
        {
            if (i % 50 == 0)
            {
                (_box.Lines, _box.IsPassword, _box.Width) = (random.Next(1, 3), random.Next(4) == 0, random.Next(3) * 40);
                _box.Text = string.Concat(random.GetItems(typed, 6));
            }

            _box.Receive(i % 2 == 0 ? new(Key.Character, typed[random.Next(typed.Length)]) : new(keys[random.Next(keys.Length)]));
            _app.Simulation.Session.Tree.Update();

            Assert.Contains(_box.CaretIndex, Graphemes.Of(_box.Text).Select(range => range.End.Value).Append(0));
        }

        _app.Settle();
        Assert.Null(FreshPaint.DifferenceOnGlassOf(_app));
    }

    [Theory]
    [InlineData("dark")]
    [InlineData("light")]
    public async Task Its_states_match_the_goldens(string theme)
    {
        var column = (Column)_app.Root;
        _app.Theme = (theme == "dark" ? Theme.Dark : Theme.Light) with { Typography = _app.Theme.Typography };
        (_box.Text, _next.IsVisible) = ("Focused, and too long to fit in the box", false);
        column.Add(new TextBox { Text = "Disabled", IsEnabled = false });
        column.Add(new TextBox { Text = "שלום abc", Error = "לא תקין", FlowDirection = FlowDirection.RightToLeft });
        column.Add(new TextBox { Text = "مرحبا بالعالم" });
        column.Add(new TextBox { Text = "Several lines, which wrap at the edge\nand break", Lines = 3 });

        await _app.VerifyGlass($"text-box.states.{theme}");
    }

    [Fact]
    public void A_validator_that_throws_as_the_focus_leaves_is_blamed_on_the_box_and_the_focus_moves_on()
    {
        var (next, faults) = (new Button("Next"), new List<Fault>());
        var box = new TextBox { Validator = _ => throw new FormatException() };
        using var app = TestApp.Start(new Column { box, next });
        box.Tree.Faults.Handler = faults.Add;

        app.Press(Key.Tab);
        app.Type("x");
        app.Press(Key.Tab);

        Assert.Same(box, Assert.Single(faults).Widget);
        Assert.Equal(FocusState.Visible, next.FocusState);
    }
}
