namespace Porch.Input;

/// <summary>Hears of all input first, and may keep it from the tree. It must admit all of a press or none.</summary>
internal interface IInputGate
{
    bool AdmitsTouch(PointerKind kind);

    bool AdmitsKey(Key key, bool isRepeat);
}
