using System.Collections.ObjectModel;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace Porch.Gallery;

/// <summary>A view model that knows nothing of widgets.</summary>
internal sealed partial class Heater : ObservableObject
{
    public int Target { get; set => SetProperty(ref field, Math.Min(value, 80)); } = 45;

    [ObservableProperty]
    [NotifyCanExecuteChangedFor(nameof(SaveCommand))]
    public partial bool IsOn { get; set; } = true;

    public ObservableCollection<int> Presets { get; } = [30, 60];

    [RelayCommand(CanExecute = nameof(IsOn))]
    private void Save()
    {
        Presets.Add(Target);
        if (Presets.Count > 3)
        {
            Presets.RemoveAt(0);
        }
    }
}
