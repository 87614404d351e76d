using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;
using CommunityToolkit.Mvvm.Input;
using Porch.Input;

namespace Porch.Widgets.Tests;

public class ValueBindingTests
{
    private readonly Supply _supply = new();

    [Fact]
    public void A_value_shows_at_once_and_again_only_when_it_differs()
    {
        List<string> shown = [];
        var label = new Label().Bind(_supply, m => m.Name, (l, v) => shown.Add(l.Text = v));
        Assert.Equal("A", label.Text);
        using var app = TestApp.Start(label);

        app.OnUi(() =>
        {
            _supply.IsOn = true;
            _supply.Name = "B";
            shown.Add("after");
        });

        Assert.Equal(["A", "B", "after"], shown);
    }

    [Fact]
    public void Two_way_carries_each_change_once_and_never_back()
    {
        var slider = new Slider { Step = 1 }.BindTwoWay(_supply, m => m.Volts, (m, v) => m.Volts = v);
        var other = new Slider().BindTwoWay(_supply, m => m.Volts, (m, v) => m.Volts = v);
        using var app = TestApp.Start(new Column { slider, other });

        app.OnUi(() => _supply.Volts = 12);
        Assert.Equal((12, 1), (slider.Value, _supply.Writes));

        app.Press(Key.Tab);
        app.Press(Key.Enter);
        app.Turn(2);
        Assert.Equal((14, 14, 2), (_supply.Volts, other.Value, _supply.Writes));
    }

    [Fact]
    public void The_glass_shows_what_the_model_kept_even_when_the_model_is_silent()
    {
        _supply.Volts = Supply.MostVolts;
        var slider = new Slider().BindTwoWay(_supply, m => m.Volts, (m, v) => m.Volts = v);
        using var app = TestApp.Start(new Column { slider });
        long updates = app.Updates;

        app.OnUi(() => slider.Value = 90);

        Assert.Equal((Supply.MostVolts, 2), (slider.Value, _supply.Writes));
        Assert.Equal(updates, app.Updates);
    }

    [Fact]
    public void A_model_that_always_disagrees_does_not_loop()
    {
        var slider = new Slider().BindTwoWay(_supply, m => m.Volts, (m, v) => m.Volts = v + 1);
        using var app = TestApp.Start(slider);

        app.OnUi(() => slider.Value = 5);
        app.Advance(TimeSpan.FromSeconds(1));

        Assert.Equal((6, 6, 1), (slider.Value, _supply.Volts, _supply.Writes));
    }

    [Fact]
    public void A_refused_toggle_springs_back_and_its_event_ends_on_the_truth()
    {
        List<bool> heard = [];
        var toggle = new Switch("Output", heard.Add).BindTwoWay(_supply, m => m.IsOn, (_, _) => { });
        using var app = TestApp.Start(new Column { toggle });

        app.Tap("Output");

        Assert.False(toggle.IsOn);
        Assert.Equal([true, false], heard);
    }

    [Fact]
    public void Any_property_binds_both_ways()
    {
        var label = new Label().BindTwoWay(_supply, m => m.Name, (m, v) => m.Name = v.Trim(), l => l.Text, (l, v) => l.Text = v);
        using var app = TestApp.Start(label);

        app.OnUi(() => label.Text = " C ");

        Assert.Equal(("C", "C"), (_supply.Name, label.Text));
    }

    [Fact]
    public void Choices_bind_in_short()
    {
        SegmentedControl<string> names = new SegmentedControl<string>(["B", "A"])
            .BindTwoWay(_supply, m => m.Name, (m, v) => m.Name = v);
        var box = new CheckBox("On").BindTwoWay(_supply, m => m.IsOn, (m, v) => m.IsOn = v);
        using var app = TestApp.Start(new Column { names, box });
        Assert.Equal(1, names.SelectedIndex);

        app.Tap("B");
        app.Tap("On");

        Assert.Equal(("B", true), (_supply.Name, _supply.IsOn));
    }

    [Fact]
    public void Typing_goes_on_where_it_was_when_the_model_rewrites_the_text()
    {
        var box = new TextBox().BindTwoWay(_supply, m => m.Name, (m, v) => m.Name = v.ToUpperInvariant());
        using var app = TestApp.Start(new Column { box });

        app.Tap(box);
        app.Type("b");
        app.Type("c");

        Assert.Equal(("ABC", "ABC"), (_supply.Name, box.Text));
    }

    [Fact]
    public void A_command_enables_its_button_and_runs_once_for_a_tap()
    {
        var button = new Button("Trip").BindCommand(_supply.TripCommand, "by hand");
        using var app = TestApp.Start(new Column { button });
        Assert.False(button.IsEnabled);

        Threads.Run(1, _ => _supply.IsOn = true);
        app.Settle();
        app.Tap("Trip");
        button.ClearBindings();
        app.Tap("Trip");

        Assert.Equal(["by hand"], _supply.Trips);
    }

    [Fact]
    public void An_async_command_disables_its_button_while_it_runs()
    {
        var work = new TaskCompletionSource();
        var button = new Button("Save").BindCommand(new AsyncRelayCommand(() => work.Task));
        using var app = TestApp.Start(new Column { button });

        app.Tap("Save");
        Assert.False(button.IsEnabled);
        app.OnUi(work.SetResult);
        Assert.True(button.IsEnabled);
    }

    [Fact]
    public void A_flood_from_four_threads_waits_as_one_update_and_allocates_nothing()
    {
        var sensor = new Sensor();
        List<int> shown = [];
        using var app = TestApp.Start(new Readout().Bind(sensor, (_, v) => shown.Add(v)));
        long allocated = 0;

        Threads.Run(4, _ =>
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int i = 0; i < 100_000; i++)
            {
                sensor.Send(i);
            }

            Interlocked.Add(ref allocated, GC.GetAllocatedBytesForCurrentThread() - before);
        });
        app.Settle();

        Assert.Equal([0, 99_999], shown);
        Assert.InRange(allocated, 0, 10_000);
    }

    [Fact]
    public void A_model_flooded_while_the_app_runs_is_read_on_the_UI_thread_and_ends_on_its_last_value()
    {
        HashSet<int> readers = [];
        var label = new Label()
            .Bind(_supply, m => (readers.Add(Environment.CurrentManagedThreadId), m.Name).Name, (l, v) => l.Text = v);
        using var app = TestApp.Start(label);

        Threads.Run(
            4,
            n => Enumerable.Range(0, 20_000).ToList().ForEach(i => _supply.Name = $"{n}: {i}"),
            () => app.Advance(TimeSpan.FromMilliseconds(5)));
        app.Settle();

        Assert.EndsWith("19999", label.Text, StringComparison.Ordinal);
        Assert.Equal(_supply.Name, label.Text);
        Assert.Equal([Environment.CurrentManagedThreadId], readers);
    }

    [Fact]
    public void The_error_of_a_stream_follows_its_last_value()
    {
        var sensor = new Sensor();
        List<string> heard = [];
        using var app = TestApp.Start(new Label().Bind(sensor, (_, v) => heard.Add($"{v}"), error => heard.Add(error.Message)));

        sensor.Send(7);
        sensor.Observer.OnError(new IOException("unplugged"));
        app.Settle();

        Assert.Equal(["0", "7", "unplugged"], heard);
    }

    [Fact]
    public void A_removed_widget_hears_nothing_and_catches_up_when_it_is_back()
    {
        var sensor = new Sensor();
        var label = new Label().Bind(_supply, m => m.Name, (l, v) => l.Text = v);
        var slider = new Slider().BindTwoWay(_supply, m => m.Volts, (m, v) => m.Volts = v);
        var readout = new Readout().Bind(sensor, (r, v) => r.Value = v);
        var page = new Column { label, slider, readout };
        using var app = TestApp.Start(page);

        _supply.Name = "Still on its way";
        app.Root = null;
        (_supply.Name, _supply.Volts) = ("B", 5);
        sensor.Send(3);
        app.Settle();
        Assert.Equal(("A", 0, 0), (label.Text, slider.Value, readout.Value));

        app.Root = page;
        Assert.Equal(("B", 5, 3), (label.Text, slider.Value, readout.Value));
    }

    [Fact]
    public void No_source_keeps_a_removed_widget_alive()
    {
        var (sensor, items) = (new Sensor(), new ObservableCollection<int> { 1 });
        using var app = TestApp.Start(new Label());

        var page = ShowAndRemove(app, sensor, items);
        app.Settle();
        GC.Collect();

        Assert.False(page.IsAlive);
        GC.KeepAlive((sensor, items, _supply));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private WeakReference ShowAndRemove(TestApp app, Sensor sensor, ObservableCollection<int> items)
    {
        var page = new Column
        {
            new Label().Bind(_supply, m => m.Name, (l, v) => l.Text = v),
            new Slider().BindTwoWay(_supply, m => m.Volts, (m, v) => m.Volts = v),
            new Readout().Bind(sensor, (r, v) => r.Value = v),
            new Button().BindCommand(_supply.TripCommand),
            new Row().BindChildren(items, item => new Label($"{item}")),
        };

        // Each child holds its parent, so any child that a source keeps would keep the page.
        app.Root = page;
        app.Settle();
        app.Root = new Label();
        return new WeakReference(page);
    }
}
