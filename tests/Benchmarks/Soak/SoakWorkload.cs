using Porch.Gallery;
using Porch.Input;

namespace Porch.Benchmarks;

/// <summary>A kiosk's life, an hour at a time: a burst of everything that allocates, then only a ticking clock.</summary>
internal sealed class SoakWorkload : IDisposable
{
    private const int LabelColumns = 3, LabelRows = 10, LabelRounds = 200, PagesAnHour = 4;

    private readonly Random _random = new(5);
    private readonly Navigator _navigator;

    // It outlives every page, so it would keep each binding that is not let go.
    private readonly Heater _model = new();
    private readonly List<WeakReference> _closed = [];

    public SoakWorkload()
    {
        _navigator = new Navigator(new Clock());
        App = TestApp.Start(_navigator);
    }

    public TestApp App { get; }

    public long LabelChanges { get; private set; }

    public int PagesOpened { get; private set; }

    /// <summary>How many of the pages and dialogs that were closed are still in memory. Collect garbage first.</summary>
    public int CountSurvivors()
    {
        _closed.RemoveAll(page => !page.IsAlive);
        return _closed.Count;
    }

    public void RunHour(int hour)
    {
        App.Theme = hour % 2 == 0 ? Theme.Dark : Theme.Light;
        for (int i = 0; i < PagesAnHour; i++)
        {
            Visit(Pages.All[((hour * PagesAnHour) + i) % Pages.All.Count].Create(), Poke);
        }

        ChangeLabels();
        UseBindings();
        var dialog = new Dialog($"Hour {hour}", new Label(AnyText()));
        dialog.AddButton("Close");
        _ = dialog.ShowAsync(_navigator);
        _closed.Add(new WeakReference(dialog));
        App.Advance(TimeSpan.FromSeconds(1));
        App.Tap("Close");
        for (int i = 0; i < 10; i++)
        {
            Toast.Show(_navigator, AnyText());
        }

        App.Advance(TimeSpan.FromHours(hour + 1) - App.Now);
    }

    public void Dispose() => App.Dispose();

    private void Visit(Widget page, Action use)
    {
        _navigator.Push(page);
        App.Advance(TimeSpan.FromSeconds(0.5));
        use();
        _navigator.PopToFirst();
        App.Advance(TimeSpan.FromSeconds(0.5));
        _closed.Add(new WeakReference(page));
        PagesOpened++;
    }

    private void Poke()
    {
        Point Anywhere() => new(_random.Next(240), _random.Next(320));
        App.Tap(Anywhere());
        App.Drag(Anywhere(), Anywhere(), TimeSpan.FromMilliseconds(100));
        App.Press(Key.Tab);
        App.Press(Key.Enter);
    }

    private void ChangeLabels()
    {
        var grid = new Grid(LabelColumns);
        Label[] labels = [.. Enumerable.Range(0, LabelColumns * LabelRows).Select(_ => new Label { Height = 30, MaxLines = 1 })];
        foreach (var label in labels)
        {
            label.Font = new ThemeFont { Size = _random.Next(8, 16) };
            grid.Add(label);
        }

        Visit(grid, () =>
        {
            for (int round = 0; round < LabelRounds; round++)
            {
                Array.ForEach(labels, label => label.Text = AnyText());
                LabelChanges += labels.Length;
                App.Settle();
            }
        });
    }

    private void UseBindings()
    {
        var page = new Column
        {
            new Label().Bind(_model, model => $"{model.Target} °C", (label, text) => label.Text = text),
            new Switch("Power").BindTwoWay(_model, model => model.IsOn, (model, isOn) => model.IsOn = isOn),
            new Button("Save").BindCommand(_model.SaveCommand),
            new Row().BindChildren(_model.Presets, degrees => new Button($"{degrees}")),
        };
        Visit(page, () =>
        {
            _model.Target = _random.Next(80);
            App.Tap("Save");
            App.Tap("Power");
        });
    }

    /// <summary>A text that hardly ever repeats. One in four has a Chinese character, which the built-in font lacks.</summary>
    private string AnyText() =>
        $"{(char)(_random.Next(4) == 0 ? _random.Next(0x4E00, 0xA000) : _random.Next(0xC0, 0x17F))}{_random.Next(100_000)}";

    private sealed class Clock : Label
    {
        protected override void OnAttached() => Every(TimeSpan.FromMinutes(1), () => Text = $"{Now.TotalMinutes:F0} min");
    }
}
