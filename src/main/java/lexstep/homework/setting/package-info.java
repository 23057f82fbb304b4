/** Sets a homework: from a roster to graphs and sheets. Start at {@link lexstep.homework.setting.HomeworkSetter}. Internal. */
package lexstep.homework.setting;
