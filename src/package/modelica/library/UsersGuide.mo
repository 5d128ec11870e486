within HeatBlocks;
class UsersGuide "How to use the blocks"
  extends Modelica.Icons.Information;
  annotation(DocumentationClass = true, Documentation(info = "<html>
<h4>Fluid ports</h4>
<p>A port such as <code>charge</code> is the two connectors <code>charge_a</code> and <code>charge_b</code>. The fluid usually runs from
a to b, and may stop or turn round. Redeclare <code>Medium</code> as that of your pipes. A port with another fluid, such as a
glycol coil, has its own <code>Medium_charge</code>.</p>
<p>A port adds no pressure drop until you set <code>charge_dp_nominal</code> and <code>charge_m_flow_nominal</code>. It holds no mass
and no pressure, and the ports of a tank are not joined hydraulically. So each closed loop needs its own expansion vessel.</p>
<p>Leave unused ports alone. If neither end is connected, a port has the constant flow <code>charge_m_flow_fixed</code>, at first 0.
That is the simplest way to give a heat pump its source.</p>
<p>The specific heat, and a tank's density, are those of the medium at its default state. Energy closes with any medium. The
temperatures are right as far as the specific heat is constant, so a medium must not boil or condense.</p>

<h4>Heat ports</h4>
<p>Connect a store's <code>wall</code> to a wall's <code>store</code>, and set the store's own loss coefficients to 0. Give both the same
<code>T_amb</code>: the store needs it to tell which of its layers lose the heat.</p>
<p><code>connect(tank.zones, ground.zones)</code> buries a stratified store: that is twelve heat ports, for the side from the bottom up,
the floor and the lid. Give both blocks the same shape. Connect only a resistance or Ground to a zone, and never a heat capacity.</p>
<p><code>ambient</code> takes a block's loss, into a room for instance. While it is not connected, the parameter <code>T_amb</code>
holds.</p>

<h4>Inputs</h4>
<p>An input such as <code>u</code> is a parameter. To vary it, connect a signal to <code>u_in</code>, which then takes its place. It must
be a <code>connect</code>; for a formula use Modelica.Blocks.Sources.RealExpression. The sun's angles are in degrees.</p>

<h4>Names</h4>
<p>Dots become underscores, and indices go last: <code>heater1.P_max</code> is <code>heater1_P_max</code>, and <code>layer[2].k</code> is
<code>layer_k[2]</code>. Such an array is as long as its count, here <code>nLayers</code>. PcmStore's <code>model</code> is a keyword, and
so is <code>model_</code>.</p>

<h4>Swapping blocks</h4>
<pre>
replaceable HeatBlocks.Tank store constrainedby HeatBlocks.Interfaces.PartialStore(redeclare package Medium = Water);
</pre>
<p>PcmStore can then be redeclared for it. Wall and ActiveWall share PartialWall.</p>

<h4>Solvers and messages</h4>
<p>Use the default solver DASSL, or CVODE, with a tolerance of 1e-6. The IDA of OpenModelica stalls on a tank. Parameters that change the number of states need a new
translation. Warnings go to the simulation's log. A parameter or an input outside its range ends the run, with the component's
name.</p>
</html>"));
end UsersGuide;
