using System.Globalization;
using System.Runtime.CompilerServices;
using Porch.Input;
using Porch.Layout;
using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>Takes a number within a range. Put it in a page, or ask with <see cref="PromptAsync"/>.</summary>
public sealed partial class NumberPad : Widget
{
    private const int MostDecimals = 9;
    private const int LongestUnit = 100;
    private const int LongestInLargeFont = 10;
    private const string SignKey = "±";

    private readonly Label _title = new() { Font = ThemeFont.Body.Bold(), MaxLines = 1, Margin = new Insets(2, 0, 2, 4) };
    private readonly Label _display = new() { MaxLines = 1, TextAlignment = Alignment.End, Padding = new Insets(10, 0) };
    private readonly Label _message =
        new() { Font = ThemeFont.Caption, MaxLines = 1, TextAlignment = Alignment.End, Margin = new Insets(4, 2) };
    private readonly Keyboard _keys = new();
    private NumberEntry _entry = NumberEntry.Empty;
    private bool _isTypedByHardware;

    /// <summary>Creates a pad that takes any number.</summary>
    public NumberPad()
    {
        Children.Add(new Column { _title, new NumberWindow(_display), _message, _keys });
        _keys.KeyPressed += Receive;
        Rebuild();
    }

    /// <summary>Raised when the user confirms a number that is allowed.</summary>
    public event Action<double>? Submitted;

    /// <summary>Raised when the user gives up. The pad shows <see cref="Value"/> again.</summary>
    public event Action? Cancelled;

    /// <summary>The number last confirmed or set, which shows until the user types another; null for none.</summary>
    public double? Value
    {
        get;
        set
        {
            Set(ref field, Require(value, double.IsFinite(value ?? 0), "a finite number or null"), Affects.Nothing);
            Offer();
        }
    }

    /// <summary>The least number allowed. At 0 or more there is no sign key.</summary>
    public double Minimum
    {
        get;
        set => Configure(ref field, Require(value, !double.IsNaN(value), "a number"));
    } = double.NegativeInfinity;

    /// <summary>The greatest number allowed.</summary>
    public double Maximum
    {
        get;
        set => Configure(ref field, Require(value, !double.IsNaN(value), "a number"));
    } = double.PositiveInfinity;

    /// <summary>The most decimal places allowed; 9 by default. At 0 there is no key for the decimal mark.</summary>
    public int Decimals
    {
        get;
        set => Configure(ref field, Require(value, value is >= 0 and <= MostDecimals, "from 0 to 9"));
    } = MostDecimals;

    /// <summary>The unit, such as <c>V</c>.</summary>
    public string Unit
    {
        get;
        set => Configure(ref field, Require(value ?? "", value is not { Length: > LongestUnit }, "100 characters at most"));
    } = "";

    /// <summary>What is asked for, shown above the number.</summary>
    public string Title { get; set => Configure(ref field, TextLimit.Require(value, this)); } = "";

    /// <summary>The culture whose decimal mark to use; null for a point on every machine.</summary>
    public CultureInfo? Culture { get; set => Configure(ref field, value); }

    /// <summary>
    /// Returns what is wrong with a number, or null. It is asked before the range is checked, so it can reword that message.
    /// </summary>
    public Func<double, string?>? Validator { get; set => Set(ref field, value, Affects.Nothing); }

    /// <summary>Why the number was refused, until the next key; otherwise null.</summary>
    public string? Error { get; private set => Set(ref field, value, Affects.Nothing); }

    private CultureInfo Local => Culture ?? CultureInfo.InvariantCulture;

    private (double Low, double High) Range => (Math.Min(Minimum, Maximum), Math.Max(Minimum, Maximum));

    internal override Rect? FindPart(string label) =>
        _keys.FindPart(label)?.Offset(_keys.ScreenBounds.Position - ScreenBounds.Position);

    /// <inheritdoc/>
    protected override bool ShrinksAlong(Axis axis) => true;

    /// <inheritdoc/>
    protected override void OnPreviewKey(KeyEvent e)
    {
        // Enter confirms what a hardware keyboard typed; after a turn or an arrow it presses the highlighted key.
        bool types = e.Key is Key.Character or Key.Backspace or Key.Delete;
        e.Handled = types || (e.Key == Key.Enter && _isTypedByHardware) || (e.Key == Key.Escape && _answer is not null);
        _isTypedByHardware = types;
        if (e.Handled)
        {
            Receive(e);
        }
    }

    private void Configure<T>(ref T storage, T value, [CallerMemberName] string property = "")
    {
        if (Set(ref storage, value, Affects.Nothing, property))
        {
            Rebuild();
        }
    }

    private void Rebuild()
    {
        static KeyCap Square(KeyCap key) => key with { Width = 1 };
        KeyCap[] sign = Range.Low < 0 ? [KeyCap.Typing(SignKey)] : [];
        KeyCap[] mark = Decimals > 0 ? [KeyCap.Typing(Local.NumberFormat.NumberDecimalSeparator)] : [];
        var zero = KeyCap.Typing("0") with { Width = 3 - sign.Length - mark.Length };
        _keys.Layout = new KeyboardLayout(
        [
            [.. KeyCap.Each("789"), Square(KeyCap.Hide) with { Label = "Cancel", Icon = Icons.Close }],
            [.. KeyCap.Each("456"), KeyCap.Sending(Key.Delete, "C")],
            [.. KeyCap.Each("123"), Square(KeyCap.Backspace)],
            [.. sign, zero, .. mark, Square(KeyCap.Enter) with { Icon = Icons.Check }],
        ]);
        (_title.Text, _title.IsVisible) = (Title, Title.Length > 0);
        Offer();
    }

    private void Offer() => Show(Value is { } value ? NumberEntry.Of(value, Decimals) : NumberEntry.Empty);

    private void Show(NumberEntry entry, string? error = null)
    {
        (_entry, Error) = (entry, error);
        string number = entry.In(Local);
        var font = number.Length > LongestInLargeFont ? ThemeFont.Title : ThemeFont.Heading;
        _display.Font = font;
        _display.Spans =
        [
            new(number) { Color = error is not null ? ThemeColor.Danger : entry.IsOffered ? ThemeColor.Accent : ThemeColor.Text },
            new(Unit.Length == 0 ? "" : $" {Unit}") { Color = ThemeColor.Muted, Weight = FontWeight.Regular },
        ];
        (_message.Text, _message.Color) = error is null ? (DescribeRange(), ThemeColor.Muted) : (error, ThemeColor.Danger);
    }

    private void Receive(KeyEvent e)
    {
        switch (e.Key)
        {
            case Key.Enter:
                Confirm();
                break;
            case Key.Escape:
                Offer();
                Cancelled?.Invoke();
                Answer(null);
                break;
            default:
                Show(e.Key == Key.Delete ? NumberEntry.Empty : e.Key == Key.Backspace ? _entry.Shortened() : Typed(e.Text));
                break;
        }
    }

    // A sign or mark that is not allowed is taken and then refused: dropping it would turn 1.5 into 15.
    private NumberEntry Typed(string text) =>
        text is [var digit] && char.IsDigit(digit) ? _entry.WithDigit((int)char.GetNumericValue(digit))
        : text == "." || text == Local.NumberFormat.NumberDecimalSeparator ? _entry.WithMark()
        : text is SignKey or "-" or "\u2212" ? _entry.Negated()
        : _entry;

    private void Confirm()
    {
        if (_entry.Value is not { } value)
        {
            Refuse("Enter a number");
        }
        else if (FaultOf(value) is { } fault)
        {
            Refuse(fault);
        }
        else
        {
            Value = value;
            Submitted?.Invoke(value);
            Answer(value);
        }
    }

    private void Refuse(string error)
    {
        Show(_entry, error);
        SteerIfKeysAreInUse();
    }

    private void SteerIfKeysAreInUse()
    {
        if (_keys.FocusState == FocusState.Visible)
        {
            Tree?.Input.Focus.SetEditing(true);
        }
    }

    private string? FaultOf(double value) => TextLimit.Cut(Validator?.Invoke(value)) ?? (
        value < Range.Low ? $"Too low: at least {Describe(Range.Low, Unit)}"
        : value > Range.High ? $"Too high: at most {Describe(Range.High, Unit)}"
        : _entry.Decimals <= Decimals ? null
        : Decimals == 0 ? "Whole numbers only"
        : $"Too many decimals: at most {Decimals}");

    private string DescribeRange() => (double.IsFinite(Range.Low), double.IsFinite(Range.High)) switch
    {
        (true, true) => $"{Describe(Range.Low, "")} … {Describe(Range.High, Unit)}",
        (true, false) => $"≥ {Describe(Range.Low, Unit)}",
        (false, true) => $"≤ {Describe(Range.High, Unit)}",
        _ => "",
    };

    private string Describe(double limit, string unit) => $"{NumberEntry.Of(limit, MostDecimals).In(Local)} {unit}".TrimEnd();
}
